"""The package's exceptions."""


class HoldgymError(RuntimeError):
    """The Java side is missing, has died or has failed."""


class InputError(ValueError):
    """A wrong scenario, setting, policy or action. The message names the place and the cause."""
