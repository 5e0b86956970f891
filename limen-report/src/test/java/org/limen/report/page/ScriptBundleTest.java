package org.limen.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptBundleTest {
  @Test
  void putsEachModuleOnceAndBeforeThoseThatImportIt() {
    Map<String, String> modules =
        Map.of(
            "page/main.js",
"""
import { a } from "./a.js";
import {
  b,
} from "../b.js";
a(`$1${b}`);
""",
            "page/a.js",
            "import { b } from \"../b.js\";\nexport async function a() {}\n",
            "b.js",
            "export const b = 1;\nexport class C {}\n");

    String script = ScriptBundle.of("page/main.js", modules::get);

    assertThat(script)
        .containsOnlyOnce("const b = 1;")
        .containsSubsequence(
            "return { b, C };",
            "async function a",
            "const { a } = modules[\"page/a.js\"];",
            "a(`$1${b}`);")
        .doesNotContain("import", "export");
  }

  @Test
  void refusesACycle() {
    Map<String, String> modules =
        Map.of("a.js", "import { b } from \"./b.js\";", "b.js", "import { a } from \"./a.js\";");

    assertThatThrownBy(() -> ScriptBundle.of("a.js", modules::get))
        .hasMessageContaining("a.js imports itself");
  }
}
