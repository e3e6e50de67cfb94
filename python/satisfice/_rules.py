"""Finds the hooks of rules that are written in Python."""
import inspect
import warnings

_REQUIRED = ("start", "turn", "moves", "after", "payoff")


def has_hook(rules: object, name: str, arguments: int) -> bool:
    """A method with a hook's name and other arguments is meant for something else."""
    method = getattr(rules, name, None)
    if not callable(method):
        return False
    try:
        inspect.signature(method).bind(*range(arguments))
    except TypeError:
        if name in _REQUIRED:
            raise TypeError(f"the method '{name}' must take {arguments} arguments") from None
        warnings.warn(f"the method '{name}' is never called, since the hook of that name takes "
                      f"{arguments} arguments", stacklevel=2)
        return False
    except ValueError:  # Some built-in functions do not say what they take.
        pass
    return True
