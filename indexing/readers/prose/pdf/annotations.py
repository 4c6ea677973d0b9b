"""What lies over a page: the values of form fields, notes and stamps."""

import ctypes
import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from pypdfium2 import raw

from indexing.readers.prose.extracted import tidy
from indexing.readers.prose.pdf.glyphs import Fragment

_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_CHOICES = raw.FPDF_FORMFIELD_COMBOBOX, raw.FPDF_FORMFIELD_LISTBOX
_PASSWORD = 1 << 13
_FIELD_SIZE = 8.0  # points: too small to pass for a heading
_BLOCK_END = re.compile(r"</(p|div|li)>|<br\b[^<>]*>")
_TAG = re.compile(r"<[^<>]*>")


@dataclass
class Annotations:
    """Those of one page."""

    fields: list[Fragment] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    attached: list[str] = field(default_factory=list)  # names of files
    has_drawn_text: bool = False  # Some have their text only in their appearance.


def _string(getter: Callable[..., int], *arguments: Any) -> str:
    size = getter(*arguments, None, 0)
    buffer = ctypes.create_string_buffer(size)
    getter(*arguments, ctypes.cast(buffer, ctypes.POINTER(raw.FPDF_WCHAR)), size)
    return tidy(re.sub("[\r\f\0]", "\n", buffer.raw.decode("utf-16-le", "ignore")))


def file_name(attachment: Any) -> str:
    """Of an attachment, which may be a null handle."""
    return " ".join(_string(raw.FPDFAttachment_GetName, attachment).split()) or "one without a name"


def _value(form: Any, widget: Any) -> str:
    entry = partial(_string, raw.FPDFAnnot_GetStringValue, widget)
    kind = raw.FPDFAnnot_GetFormFieldType(form, widget) if form else -1
    if kind < 0:  # The file does not list it among its fields, as after pages were merged.
        is_secret = raw.FPDFAnnot_GetNumberValue(widget, b"Ff", flags := ctypes.c_float())
        is_secret = is_secret and int(flags.value) & _PASSWORD
        return entry(b"V") if entry(b"FT") in ("Tx", "Ch") and not is_secret else ""
    if kind in _CHOICES:
        options = range(raw.FPDFAnnot_GetOptionCount(form, widget))
        chosen = [at for at in options if raw.FPDFAnnot_IsOptionSelected(form, widget, at)]
        if chosen:
            return "\n".join(_string(raw.FPDFAnnot_GetOptionLabel, form, widget, at) for at in chosen)
    elif kind != raw.FPDF_FORMFIELD_TEXTFIELD or raw.FPDFAnnot_GetFormFieldFlags(form, widget) & _PASSWORD:
        return ""
    return _string(raw.FPDFAnnot_GetFormFieldValue, form, widget)


def _placed(text: str, widget: Any) -> Fragment:
    raw.FPDFAnnot_GetRect(widget, box := raw.FS_RECTF())
    (left, right), (bottom, top) = sorted((box.left, box.right)), sorted((box.bottom, box.top))
    baseline = max((top + bottom - _FIELD_SIZE) / 2, top - 2 * _FIELD_SIZE)
    return Fragment(text, left, right, baseline, _FIELD_SIZE)


def _note(annotation: Any) -> str:
    entry = partial(_string, raw.FPDFAnnot_GetStringValue, annotation)
    return entry(b"Contents") or tidy(html.unescape(_TAG.sub("", _BLOCK_END.sub("\n", entry(b"RC")))))


def _take(annotation: Any, form: Any, found: Annotations) -> bool:
    """Whether its appearance may hold text that is still to be read."""
    kind = raw.FPDFAnnot_GetSubtype(annotation)
    if raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN or kind in (raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_LINK):
        return False
    if kind == raw.FPDF_ANNOT_WIDGET:
        if value := _value(form, annotation):
            found.fields.append(_placed(value, annotation))
        # A check box draws its tick as a letter of a font of symbols.
        return not value and not raw.FPDFAnnot_HasKey(annotation, b"AS")
    if kind == raw.FPDF_ANNOT_FILEATTACHMENT:
        found.attached.append(file_name(raw.FPDFAnnot_GetFileAttachment(annotation)))
    if note := _note(annotation):
        found.notes.append(note)
    if kind == raw.FPDF_ANNOT_FREETEXT:
        return not note
    return kind in (raw.FPDF_ANNOT_STAMP, raw.FPDF_ANNOT_WATERMARK)


def annotations(page: Any, form: Any) -> Annotations:
    """Hides those that it has read, so that flattening the page draws only the others."""
    found = Annotations()
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        if annotation := raw.FPDFPage_GetAnnot(page, index):
            if _take(annotation, form, found) and raw.FPDFAnnot_HasKey(annotation, b"AP"):
                found.has_drawn_text = True
            else:
                raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)
            raw.FPDFPage_CloseAnnot(annotation)
    return found
