package org.forebay.report.page;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.forebay.core.io.WholeFile;

/** Fills the templates of the pages, which escape all text. */
final class Templates {
  private Templates() {}

  static void write(String template, Object content, Path file) throws IOException {
    var templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(Templates.class, "");
    templates.setDefaultEncoding("UTF-8");
    templates.setLocale(Locale.ROOT);
    templates.setLocalizedLookup(false);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    templates.setLogTemplateExceptions(false);
    WholeFile.write(
        file,
        out -> {
          try {
            templates
                .getTemplate(template)
                .process(content, new OutputStreamWriter(out, StandardCharsets.UTF_8));
          } catch (TemplateException e) {
            throw new IllegalStateException("The report's template is broken.", e);
          }
        });
  }
}
