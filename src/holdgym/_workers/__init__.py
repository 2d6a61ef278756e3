"""The programs that Java starts, and talks to by the rules of ``holdgym._pipes``."""
