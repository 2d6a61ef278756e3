"""The package's exceptions."""


class HoldgymError(RuntimeError):
    """The Java side is missing, has died or has failed.

    After an internal error, the message is one line that says where the Java trace was saved.
    """


class InputError(ValueError):
    """A wrong scenario, setting, policy or action. The message names the place and the cause."""
