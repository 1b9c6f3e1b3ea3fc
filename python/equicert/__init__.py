"""Exact, checkable bounds on equiangular lines and spherical two-distance sets.

>>> import equicert
>>> equicert.prove(dim=236, angle="1/7").bound
5987

Every `Proof` has passed the checker, in exact arithmetic. Long calls release the interpreter lock
and stop on Ctrl-C.
"""

from ._audit import AuditReport, Finding, audit
from ._bound import Bounds, BoundTable, Interrupted, bound
from ._errors import Error, NotProved, Rejected, Unreadable
from ._exchange import Export, export, import_solution
from ._graphs import Decision, srg, srg_list
from ._inspect import Inspection, Pillar, construct, inspect
from ._native import VERSION
from ._proof import Proof, Question, Step, explain, verify, verify_all
from ._prove import Row, Sweep, prove, reach, sweep
from ._publish import Report, bundle, report
from ._result import Result

__version__ = VERSION

__all__ = [
    "AuditReport",
    "BoundTable",
    "Bounds",
    "Decision",
    "Error",
    "Export",
    "Finding",
    "Inspection",
    "Interrupted",
    "NotProved",
    "Pillar",
    "Proof",
    "Question",
    "Rejected",
    "Report",
    "Result",
    "Row",
    "Step",
    "Sweep",
    "Unreadable",
    "audit",
    "bound",
    "bundle",
    "construct",
    "explain",
    "export",
    "import_solution",
    "inspect",
    "prove",
    "reach",
    "report",
    "srg",
    "srg_list",
    "sweep",
    "verify",
    "verify_all",
]
