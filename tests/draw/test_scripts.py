import pytest

from topk.draw.web import scripts


@pytest.fixture
def bundled(tmp_path, monkeypatch):
    monkeypatch.setattr(scripts, "_SCRIPTS", tmp_path)
    (tmp_path / "other.js").write_text("export const a = 1;\nexport async function b() {}\n")

    def join(source):
        (tmp_path / "main.js").write_text(source)
        return scripts.script.__wrapped__("main.js")

    return join


def test_named_imports_and_exports_are_joined(bundled):
    joined = bundled(
        'import {\n  a,\n  b,\n} from "./other.js";\n'
        '/** @type {import("./other.js").A} */\nexport class C {}\n'
    )
    assert "return { a, b };" in joined
    assert joined.index("const other_js") < joined.index("} = other_js;")
    assert joined.endswith("const entry = main_js;")


def test_an_import_can_be_renamed(bundled):
    assert "const { a: c } = other_js;" in bundled('import { a as c } from "./other.js";')


@pytest.mark.parametrize(
    "line",
    [
        'import other from "./other.js";',
        'import * as other from "./other.js";',
        'import { a } from "a-package";',
        'import "./other.js";',
        'const other = await import("./other.js");',
        "const here = import.meta.url;",
        "export default 1;",
        "export let a = 1;",
        "export { a };",
        'export * from "./other.js";',
    ],
)
def test_other_module_syntax_is_refused_with_its_file_and_line(bundled, line):
    with pytest.raises(ValueError, match=r"main\.js has module syntax") as refusal:
        bundled(line + "\n")
    assert line in str(refusal.value)


def test_a_circle_of_imports_is_refused(bundled):
    with pytest.raises(ValueError, match="in a circle"):
        bundled('import { a } from "./main.js";\n')
