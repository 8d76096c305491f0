"""Make the README's animation from the running app: `python -m scripts.film_player`."""

from io import BytesIO

from PIL import Image

from tests.driving import PROJECTOR, ROOT, chromium, serving, settle

LINK = "/walk?values=3,7,12,14&k=15&algorithm=algorithm-1&stage=incremental&step=10"
STEPS = 10
MOMENTS = 5  # frames of each step's motion
SEEK_ANIMATIONS = """(player, part) => player.getRootNode().getAnimations().forEach((animation) => {
  animation.pause();
  animation.currentTime = part * animation.effect.getTiming().duration;
  if (part === 1) animation.finish();
})"""


def main() -> None:
    frames, durations = [], []
    with serving() as server, chromium() as browser:
        page = browser.new_page(viewport=PROJECTOR)
        page.goto(server.url + LINK)
        settle(page)
        player = page.locator(".player")
        for _ in range(STEPS):
            page.keyboard.press("ArrowRight")
            for moment in range(1, MOMENTS + 1):
                player.evaluate(SEEK_ANIMATIONS, moment / MOMENTS)
                frames.append(Image.open(BytesIO(player.screenshot())).convert("RGB"))
                durations.append(1500 if moment == MOMENTS else 110)
    del frames[: MOMENTS - 1], durations[: MOMENTS - 1]  # so that the first frame is a still one
    # One palette for all frames, or the colours flicker.
    strip = Image.new("RGB", (frames[0].width, frames[0].height * STEPS))
    for index, frame in enumerate(frames[::MOMENTS]):
        strip.paste(frame, (0, index * frame.height))
    palette = strip.quantize(255, method=Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(
        ROOT / "docs/player.gif", save_all=True, append_images=rest, duration=durations, loop=0
    )


if __name__ == "__main__":
    main()
