"""pulkovo:stopusinginproject."""

from __future__ import annotations

from typing import Any

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ..adapters.project import transformations as project_transformations
from ..job import Job
from ..parameters import Parameters
from .keeping import GuiThreadAlgorithm, project_of
from .use_in_project import check_save, declare_save, settle


class StopUsingInProject(GuiThreadAlgorithm):
    identifier = "stopusinginproject"
    title = mark("Stop using in this project")
    keywords = mark("undo, datum transformation, on the fly, transform context")
    description = mark(
        "Undoes “Use in this project”. The datum transformations that the project had before "
        "come back, and those that you have chosen since then stay. No file is deleted."
    )

    def declare(self, add: Parameters) -> None:
        add.text("NAME", tr("Only the transformation file of this name"), optional=True)
        declare_save(add)
        add.number_result("REMOVED_COUNT", tr("Number removed"))

    def execute(self, job: Job) -> dict[str, Any]:
        project, name = project_of(job), job.text("NAME")
        in_use = project_transformations.registered(project)
        chosen = [one for one in in_use if name in ("", one.name)]
        if name and not chosen:
            raise InputError(
                tr("“{name}” is not in use. The project uses: {names}.").format(
                    name=name, names=", ".join(one.name for one in in_use) or "–"
                )
            )
        check_save(job)
        job.commit_to_finishing()
        for identifier in [one.identifier for one in chosen] if name else [""]:
            project_transformations.undo(project, identifier)
        for one in chosen:
            job.info(tr("No longer in use: {name}.").format(name=one.name))
        if not chosen:
            job.info(tr("The project uses no transformation from Pulkovo."))
        settle(job)
        return {"REMOVED_COUNT": len(chosen)}
