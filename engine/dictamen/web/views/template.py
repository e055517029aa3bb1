"""The blank workbook that a reviewer hands to an applicant."""

from starlette.responses import Response

from dictamen.api.intake import house_template
from dictamen.web.page_request import Visit
from dictamen.web.submissions import slug


def template(visit: Visit) -> Response:
    pack = visit.desk.pack(visit.code)
    name = f"{'casa' if visit.lang == 'es' else 'house'}-{slug(pack.id)}.xlsx"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    content = house_template(pack, visit.lang, visit.get("zone"))
    return Response(content, headers=headers, media_type="application/octet-stream")
