package org.kigumi.report.html;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kigumi.chart.Images;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.report.FailurePlan;
import org.kigumi.checks.report.LineTable;
import org.kigumi.checks.report.SaSdCharts;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.model.House;

/** Design checks as a page of their own, or as a section of a run's report. */
public record CheckReport(CheckResult result, House house) {
  private static final Messages TEXT = Messages.of(CheckReport.class);

  public void write(Path file) throws InputException {
    Images.requireFonts();
    HtmlBuilder page = HtmlBuilder.begin(TEXT.get("checks.title"), result.house());
    addBody(page);
    AtomicFile.write(file, page.end());
  }

  void addTo(HtmlBuilder page) {
    addBody(page.element("h2", TEXT.get("checks.title")));
  }

  private void addBody(HtmlBuilder page) {
    CheckText brief = new CheckText(result);
    page.markup("<div class=\"verdict\">")
        .element("h2", brief.headline())
        .element("p", CheckResult.disclaimer())
        .markup("</div>\n");
    brief.warnings().forEach(warning -> page.element("p class=\"caution\"", warning));
    overview(page);
    page.element("p", CheckText.footnote()).element("p", brief.basis());
    List<String> remedies = CheckText.remediesFor(result.checks().stream());
    if (!remedies.isEmpty()) {
      page.element("h3", TEXT.get("checks.lacking"));
      remedies.forEach(remedy -> page.element("p", remedy));
    }
    Map<FailurePlan, Set<String>> plans = new LinkedHashMap<>();
    result.checks().stream()
        .filter(check -> !check.lines().isEmpty())
        .forEach(check -> detail(page, check, plans));
    if (!plans.isEmpty()) {
      page.element("h3", TEXT.get("checks.plans")).markup("<div class=\"two\">");
      int number = 0;
      for (Map.Entry<FailurePlan, Set<String>> plan : plans.entrySet()) {
        page.markup("<figure id=\"plan-" + ++number + "\">" + plan.getKey().svg(house).orElse(""))
            .element(
                "figcaption",
                TEXT.get("checks.plan", number)
                    + ", "
                    + plan.getKey().storey()
                    + ": "
                    + String.join("; ", plan.getValue()))
            .markup("</figure>\n");
      }
      page.markup("</div>\n");
    }
  }

  private void overview(HtmlBuilder page) {
    page.markup("<table class=\"overview\"><thead><tr>");
    CheckText.overviewTitles().forEach(title -> page.element("th", title));
    page.markup("</tr></thead>");
    for (Check check : result.checks()) {
      new CheckText(result)
          .groupBegunBy(check)
          .ifPresent(
              group -> page.markup("<tr>").element("th colspan=\"4\"", group).markup("</tr>"));
      page.markup("<tr class=\"" + check.verdict().id() + "\"><td>")
          .element(
              check.lines().isEmpty() ? "span" : "a href=\"#" + anchor(check) + "\"", check.title())
          .markup("</td>");
      CheckText.overviewOf(check).stream().skip(1).forEach(cell -> page.element("td", cell));
      page.markup("</tr>");
    }
    page.markup("</table>\n");
  }

  /**
   * @param plans gains those of its failures, each with the titles of its checks
   */
  private void detail(HtmlBuilder page, Check check, Map<FailurePlan, Set<String>> plans) {
    LineTable table = new LineTable(check);
    page.element(
            "h3 id=\"" + anchor(check) + "\"", check.title() + ": " + CheckText.verdictOf(check))
        .element("p class=\"formula\"", check.formulaNow());
    CheckText.cautionsOf(check).forEach(caution -> page.element("p class=\"note\"", caution));
    page.markup("<div class=\"lines\"><table><thead><tr>");
    table.titles().forEach(title -> page.element("th", title));
    page.markup("</tr></thead>");
    for (CheckLine line : check.lines()) {
      page.markup("<tr class=\"" + line.verdict().id() + "\">");
      table.cells(line).forEach(cell -> page.element("td", cell));
      if (line.verdict() == CheckVerdict.FAIL) {
        FailurePlan plan = FailurePlan.of(check, line.storey());
        plans.computeIfAbsent(plan, key -> new LinkedHashSet<>()).add(check.title());
        int number = List.copyOf(plans.keySet()).indexOf(plan) + 1;
        page.markup("<td>")
            .element("a href=\"#plan-" + number + "\"", TEXT.get("checks.plan", number))
            .markup("</td>");
      }
      page.markup("</tr>");
    }
    page.markup("</table></div><div class=\"two\">");
    SaSdCharts.of(check).forEach(chart -> page.figure(chart.svg()));
    page.markup("</div>\n");
  }

  private String anchor(Check check) {
    return "check-" + (result.checks().indexOf(check) + 1);
  }
}
