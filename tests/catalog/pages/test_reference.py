from catalog.models import Correction, MotorFrame


def test_keys_and_tolerances_follow_the_unit_system(visit):
    metric, inch = visit("shafts/"), visit("shafts/", units="inch")
    assert metric.row("Over 58, through 65 mm")[:2] == ["18 mm", "11 mm"]
    assert metric.row("Over 10, through 18 mm") == ["j6", "F7", "+0.016 mm", "+0.034 mm"]
    assert inch.row("Over 2.25, through 2.75 in")[:2] == ["0.625 in", "0.625 in"]


def test_every_motor_frame_is_listed_as_printed(visit):
    page = visit("shafts/")
    names = {row[0].split()[0] for row in page.rows}
    assert names >= {frame.frame.split()[0] for frame in MotorFrame.objects.all()}
    assert "2.375 in (60.3 mm)" in next(row for row in page.rows if row[0] == "364T")


def test_every_correction_is_listed_as_unconfirmed(visit):
    page = visit("corrections/")
    assert "model-labelled" in page.text
    assert "No manufacturer has confirmed them" in page.text
    assert page.html.count("Our copy reads") == Correction.objects.count()
