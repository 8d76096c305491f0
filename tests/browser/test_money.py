import pytest
from playwright.sync_api import expect

PRICES = "values=10.5,13.75,8"


def test_start_writes_money_with_two_places(visit):
    table = visit(f"/start?{PRICES}&k=4").get_by_role("table").first
    for text in ("8.00", "10.50", "13.75", "18.50"):
        expect(table).to_contain_text(text)


@pytest.mark.parametrize("link", [f"/walk?{PRICES}&k=4", f"/large_n?{PRICES}&k=4&view=replay"])
def test_the_player_writes_money_with_two_places(visit, link):
    page = visit(link)
    page.get_by_role("button", name="Last step").click()
    last = page.get_by_role("list", name="Reported subsets").get_by_role("listitem").last
    expect(last).to_contain_text("{8.00, 10.50}")
    expect(last).to_contain_text("18.50")
