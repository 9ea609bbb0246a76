package org.kigumi.report.html;

import java.nio.file.Path;
import java.util.List;
import org.kigumi.chart.Chart;
import org.kigumi.chart.Images;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.study.report.StudyCharts;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.StudyResult;

/** A study as a page of its own, or as a section of a run's report. */
public record StudyReport(StudyResult study) {
  private static final Messages TEXT = Messages.of(StudyReport.class);
  private static final int MOST_ROWS = 500;

  public void write(Path file) throws InputException {
    Images.requireFonts();
    HtmlBuilder page = HtmlBuilder.begin(TEXT.get("study.title"), study.name());
    addBody(page);
    AtomicFile.write(file, page.end());
  }

  void addTo(HtmlBuilder page) {
    page.element("h2", TEXT.get("study.section", study.name()));
    addBody(page);
  }

  private void addBody(HtmlBuilder page) {
    List<TextReport.Passage> passages = StudyText.of(study, MOST_ROWS).passages();
    int lead = (int) passages.stream().takeWhile(passage -> !passage.text().isBlank()).count();
    page.markup("<div class=\"verdict\">").element("h2", passages.getFirst().text().strip());
    passages.subList(1, lead).forEach(passage -> add(page, passage));
    page.markup("</div>\n");
    StudyText.cautionsOf(study).forEach(caution -> page.element("p class=\"caution\"", caution));
    List<Chart> charts = StudyCharts.of(study);
    page.markup(charts.size() > 1 ? "<div class=\"two\">" : "<div class=\"one\">");
    charts.forEach(chart -> page.figure(chart.svg()));
    page.markup("</div>\n");
    passages.subList(lead, passages.size()).forEach(passage -> add(page, passage));
  }

  private static void add(HtmlBuilder page, TextReport.Passage passage) {
    if (passage instanceof TextTable table) {
      page.table(table.rows().getFirst(), table.rows().subList(1, table.rows().size()));
    } else if (!passage.text().isBlank()) {
      page.element(passage instanceof TextReport.Heading ? "h3" : "p", passage.text().strip());
    }
  }
}
