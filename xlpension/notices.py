"""What must be said beside a result. Each sentence is written "Indonesian | English"."""

from typing import NamedTuple

ERROR, WARNING, NOTE = "error", "warning", "note"


class Notice(NamedTuple):
    level: str
    sentence: str

    def __str__(self) -> str:
        return f"{self.level}: {said(self.sentence)}"


def said(sentence: str, language: str = "en") -> str:
    indonesian, _, english = sentence.partition(" | ")
    return english if language == "en" and english else indonesian


def quoted(text: object) -> str:
    """A user's own text, fit to stand within such a sentence."""
    return str(text).replace("|", "/")
