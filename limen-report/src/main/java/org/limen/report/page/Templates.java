package org.limen.report.page;

import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** Fills the precompiled templates, which escape every text that they are given. */
public final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Templates() {}

  /** The HTML of a template, such as {@code report/page.jte}, with its parameters by name. */
  public static String render(String template, Map<String, Object> parameters) {
    StringOutput output = new StringOutput();
    ENGINE.render(template, parameters, output);
    return output.toString();
  }

  /** A filled template as a parameter of another, which may be in another module. */
  public static Content part(String template, Map<String, Object> parameters) {
    return output -> ENGINE.render(template, parameters, output);
  }
}
