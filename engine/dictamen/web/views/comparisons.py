"""The project under two codes."""

from dataclasses import replace

from starlette.responses import Response

from dictamen.comparison.codes import Comparison
from dictamen.evaluate.ranking import NO_ROW, worst_by_element
from dictamen.report.comparison.document import comparison_document
from dictamen.report.wording import TOPICS, topic_label
from dictamen.web.page_request import Visit
from dictamen.web.views.grid import GridCell, cell


def comparison(visit: Visit) -> Comparison:
    other = visit.context_of(visit.submission, visit.get("other"))
    return Comparison((visit.context.result, other.result))


def compare(visit: Visit) -> Response:
    """The document, under a grid of the walls whose cells open their working in either code."""
    if visit.get("other") in ("", visit.code):
        return visit.render("compare", document=None)
    both = (visit, replace(visit, query={**visit.query, "code": visit.get("other")}))
    compared = Comparison(tuple(side.context.result for side in both))
    differing = {line.topic for line in compared.lines if line.differs}
    shared = {
        topic.name: topic for topic in compared.topics if topic.kind == "wall" and topic.codes[1:]
    }
    names = dict.fromkeys((*TOPICS, *filter(differing.__contains__, shared)))
    topics = [shared[name] for name in names if name in shared]
    columns = [
        (side, outcomes, worst_by_element(side.context.result, "wall", outcomes))
        for topic in topics
        for side, own in zip(both, topic.outcomes, strict=True)
        for outcomes in [own or ()]
    ]

    def cells(at: int) -> list[GridCell | None]:
        return [
            None if row == NO_ROW else cell(side, outcomes[worst.outcome[at]], row)
            for side, outcomes, worst in columns
            for row in [int(worst.row[at])]
        ]

    page = visit.page_of(list(enumerate(visit.context.data.places("wall"))))
    return visit.render(
        "compare",
        document=comparison_document(compared, signed=False),
        topics=[topic_label(topic.name, topic.label) for topic in topics],
        names=compared.names,
        page=page,
        rows=[(place, cells(at)) for at, place in page.rows],
    )
