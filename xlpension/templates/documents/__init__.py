"""What each template's Word report says: one module or folder for each, with the function `outline`."""

from collections.abc import Callable
from importlib import import_module

from xlpension.description.document import Document
from xlpension.description.values import Values
from xlpension.errors import BadFile
from xlpension.language import tr
from xlpension.templates import TEMPLATES


def outline_of(template: str) -> Callable[[Values], Document]:
    if not TEMPLATES[template].document:
        raise BadFile(tr("The template {template} has no Word report; its report is an .xlsx.", template=template))
    outline: Callable[[Values], Document] = import_module(f"{__name__}.{TEMPLATES[template].document}").outline
    return outline
