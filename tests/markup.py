"""Names that something, somewhere, would like to interpret."""

NAMES = [
    "<img src=x onerror=alert(1)>",
    "</script><b>bold</b>",
    "**stars** [link](x) :red[y] $z$",
    "=1+1",
    r"50% & \input{x} #_^~",
]
CSV = "Name,Price\n" + "".join(f'"{name}",{price}\n' for price, name in enumerate(NAMES, 1))
