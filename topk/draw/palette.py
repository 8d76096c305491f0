"""The one palette, for graphs, charts and exports. Its hues follow Okabe and Ito's."""

from topk.model.stages import STAGES

# role: (light, dark)
_ROLES = {
    "paper": ("#ffffff", "#10141c"),
    "band": ("#f4f6fa", "#181e29"),
    "ink": ("#1c2330", "#e8ecf3"),
    "muted": ("#566074", "#a3adc0"),
    "outline": ("#7f899c", "#727d92"),
    "rule": ("#d9dee8", "#323b4c"),
    "accent": ("#5b3fc4", "#9d86ff"),
    "accent-tint": ("#ece7fc", "#2c2650"),
    "static": ("#0f69b0", "#62b4f0"),
    "incremental": ("#b84a00", "#f79b55"),
    "heap": ("#8a6100", "#e9c046"),
    "heap-tint": ("#ffeaa6", "#45380d"),
    "reported": ("#00704f", "#4ccfa2"),
    "reported-tint": ("#d9f3e8", "#11382c"),
    "alert": ("#b8236b", "#ff8cbf"),
    "alert-tint": ("#fde4ef", "#481a30"),
}
LIGHT = {role: light for role, (light, _) in _ROLES.items()}
DARK = {role: dark for role, (_, dark) in _ROLES.items()}

# The server cannot know the theme in time, so charts use mid-tones that suit both.
BLUE, ORANGE, GREEN, PINK, GOLD, VIOLET, GREY = (
    "#2b83cf",
    "#d9640f",
    "#0f9a72",
    "#cc5c9b",
    "#ad8400",
    "#8068e6",
    "#7f899c",
)
SERIES = (BLUE, GREEN, ORANGE, GOLD, PINK, VIOLET, GREY)
STAGE_COLOURS = {name: SERIES[index % len(SERIES)] for index, name in enumerate(STAGES)}
PAPER_COLOUR = STAGE_COLOURS["final"]
EPPSTEIN_COLOUR = GREY
