"""Writes _core.pyi beside the built module, from the signatures that pybind11 gives it."""
import inspect
import re
import sys
from pathlib import Path
from typing import Any, Iterator, List

# Releases of pybind11 spell types differently. This has what any of them needs.
HEADER = """import collections.abc
import os
import pathlib
import typing
from typing import Any, ClassVar, Dict, List, Optional, Tuple, Union, overload
"""
SIGNATURE = re.compile(r"^(?:\d+\. )?(\w*)(\(.*\) -> .*)$", re.MULTILINE)


def without_defaults(signature: str) -> str:
    """A default's repr may hold commas, so each is cut at the next annotated argument."""
    return re.sub(r" = .*?(?=, \w+: |\) -> )", " = ...", signature)


def tidy(text: str) -> str:
    text = re.sub(r"List\[(\w+)\[\d+\]\]", r"List[\1]", text)
    text = re.sub(r'(?:typing\.)?Annotated\[(.*?), "?FixedSize\(\d+\)"?\]', r"\1", text)
    text = re.sub(r"os\.PathLike( \| str \| bytes)?", "Union[str, os.PathLike[str]]", text)
    text = re.sub(r": dict(?!\[)", ": Dict[str, Any]", text)
    return re.sub(r"\b(satisfice\.)?_core\.", "", text)


def function_lines(name: str, function: Any, decorator: str = "") -> Iterator[str]:
    doc = function.__doc__ or ""
    signatures = [found for _, found in SIGNATURE.findall(doc) if "*args" not in found]
    words = SIGNATURE.sub("", doc).strip() if len(signatures) == 1 else ""
    for signature in signatures:
        yield from ["@overload"] * (len(signatures) > 1) + [decorator] * bool(decorator)
        signature = re.sub(r"^\(self: [\w.]+", "(self", tidy(without_defaults(signature)))
        yield f"def {name}{signature}:"
        yield f'    """{words}"""' if words else "    ..."


def type_of(field: property) -> str:
    return tidy((field.fget.__doc__ or "").split("->")[1].strip())


def class_lines(cls: Any) -> Iterator[str]:
    yield f'"""{(cls.__doc__ or cls.__name__).splitlines()[0]}"""'
    if hasattr(cls, "__members__"):
        yield from (f"{name}: ClassVar[{cls.__name__}]" for name in cls.__members__)
        return
    fields = [f"{name}: {type_of(vars(cls)[name])} = ..." for name in getattr(cls, "_fields", [])]
    if fields:
        yield f"def __init__(self, {', '.join(fields)}) -> None: ..."
        yield f"def replace(self, *, {', '.join(fields)}) -> {cls.__name__}: ..."
    for name, member in vars(cls).items():
        if isinstance(member, property):
            yield from ["@property", f"def {name}(self) -> {type_of(member)}: ..."]
        elif isinstance(member, staticmethod):
            yield from function_lines(name, member.__func__, "@staticmethod")
        elif callable(member) and name != "replace" and (name == "__init__" or name[:2] != "__"):
            yield from function_lines(name, member)


def main(package: Path) -> None:
    sys.path.insert(0, str(package))
    lines: List[str] = [HEADER]
    for name, member in vars(__import__("_core")).items():
        if name == "InputError":
            lines.append("class InputError(ValueError): ...")
        elif inspect.isclass(member):
            lines += [f"class {name}:"] + ["    " + line for line in class_lines(member)]
        elif callable(member):
            lines += function_lines(name, member)
        elif isinstance(member, int):
            lines.append(f"{name}: int")
    (package / "_core.pyi").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
