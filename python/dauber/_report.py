"""A report's findings and figures as plain data."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._errors import RefusedError

if TYPE_CHECKING:
    from . import Finding, Report


def report_findings(report: Report) -> list[Finding]:
    """Every finding, in the order in which they were first made."""
    return [report.finding(index) for index in range(report.finding_count())]


def report_figures(report: Report) -> dict[str, float]:
    """The value of every figure by its name, as `report.json` has them. `report_figure` gives the units."""
    figures = map(report.figure, range(report.figure_count()))
    return {figure.name: figure.value for figure in figures}


def finding_in_words(finding: Finding) -> str:
    times = f", {finding.count} times" if finding.count > 1 else ""
    return f"{finding.level}: {finding.message} [{finding.code}{times}]"


def require_accepted(report: Report) -> None:
    """Saving what was refused writes no program, which a script must not take for success."""
    if report.is_refused():
        errors = [str(finding) for finding in report_findings(report) if finding.level == "error"]
        raise RefusedError("refused", "\n".join(["a check refused the program, so none was saved", *errors]))
