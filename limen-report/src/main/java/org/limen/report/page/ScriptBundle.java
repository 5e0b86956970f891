package org.limen.report.page;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins a JavaScript module and those that it imports into one ordinary script, since browsers load
 * no modules into a page opened from a disk.
 *
 * <p>It knows {@code import { a, b } from "./file.js";} and {@code export} before a function, class
 * or constant. The linter allows no other form.
 */
final class ScriptBundle {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[^}]*}) from \"([^\"]+)\";", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile(
          "^export ((?:async function|function|class|const) (\\w+))", Pattern.MULTILINE);

  private final UnaryOperator<String> sources;
  private final Set<String> begun = new HashSet<>();
  private final Set<String> finished = new HashSet<>();
  private final StringBuilder script = new StringBuilder();

  private ScriptBundle(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /** The script that runs one module, given a way to read any module by its path. */
  static String of(String entry, UnaryOperator<String> sources) {
    ScriptBundle bundle = new ScriptBundle(sources);
    bundle.add(entry);
    return "(() => {\n\"use strict\";\nconst modules = {};\n" + bundle.script + "})();\n";
  }

  private void add(String path) {
    if (finished.contains(path)) {
      return;
    }
    if (!begun.add(path)) {
      throw new IllegalStateException(path + " imports itself through other modules.");
    }
    String body =
        IMPORT
            .matcher(sources.apply(path))
            .replaceAll(
                found -> {
                  String imported = URI.create(path).resolve(found.group(2)).toString();
                  add(imported);
                  return Matcher.quoteReplacement(
                      "const " + found.group(1) + " = modules[\"" + imported + "\"];");
                });
    String exports =
        EXPORT
            .matcher(body)
            .results()
            .map(found -> found.group(2))
            .collect(Collectors.joining(", "));
    script.append("modules[\"").append(path).append("\"] = (() => {\n");
    script.append(EXPORT.matcher(body).replaceAll("$1"));
    script.append("return { ").append(exports).append(" };\n})();\n");
    finished.add(path);
  }
}
