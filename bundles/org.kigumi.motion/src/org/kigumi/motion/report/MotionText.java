package org.kigumi.motion.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.measure.JmaIntensity;

/** A motion's measures in a few lines. */
public final class MotionText {
  private static final Messages TEXT = Messages.of(MotionText.class);

  private MotionText() {}

  public static TextReport of(MotionInfo info) {
    TextReport brief = new TextReport().table(peaks(info));
    if (info.components().stream().anyMatch(MotionInfo.Part::filtered)) {
      brief.line(TEXT.get("filtered", GroundPath.HIGH_PASS));
    }
    brief.gap();
    Double value = info.jmaIntensity();
    if (value != null) {
      JmaIntensity intensity = new JmaIntensity(value);
      brief.line(
          TEXT.get(
              "intensity",
              Numbers.fixed(intensity.reported(), 1),
              intensity.grade().replace("-", TEXT.get("lower")).replace("+", TEXT.get("upper"))));
    }
    brief.line(
        TEXT.get(
            "lasts",
            info.durationS(),
            info.strongS().getFirst(),
            info.strongS().getLast(),
            Numbers.fixed(info.significantS(), 1)));
    SiteInfo site = info.site();
    if (site != null) {
      describe(site, brief);
    }
    info.account().forEach(brief.gap()::line);
    return brief;
  }

  /** The same, with the table of its spectrum. */
  public static TextReport withSpectrum(MotionInfo info) {
    TextTable table = new TextTable();
    table.add(row(TEXT.get("axis.period"), info.components().stream().map(MotionInfo.Part::axis)));
    for (int i = 0; i < info.periodsS().size(); i++) {
      int index = i;
      table.add(
          row(
              Numbers.brief(info.periodsS().get(i)),
              info.components().stream().map(part -> Numbers.fixed(part.psaGal().get(index), 1))));
    }
    return of(info).gap().line(TEXT.get("spectrum", 100 * info.damping())).table(table);
  }

  private static TextTable peaks(MotionInfo info) {
    TextTable table = new TextTable();
    table.add(TEXT.get("peaks"), "gal", "cm/s", "cm", TEXT.get("step"), TEXT.get("samples"), "");
    for (MotionInfo.Part part : info.components()) {
      String mark = part.filtered() ? "*" : "";
      Double azimuth = part.azimuthDeg();
      table.add(
          part.axis() + (azimuth == null ? "" : " " + Numbers.brief(azimuth) + "°"),
          Numbers.fixed(part.pgaGal(), 1),
          Numbers.fixed(part.pgvCmS(), 1) + mark,
          Numbers.fixed(part.pgdCm(), 1) + mark,
          Numbers.brief(part.dtS()),
          String.valueOf(part.samples()),
          part.name());
    }
    return table;
  }

  private static void describe(SiteInfo site, TextReport brief) {
    brief.line(TEXT.get("site.period", Numbers.fixed(site.periodS(), 2)));
    for (SiteInfo.Direction direction : site.components()) {
      SiteInfo.Slice worst =
          Collections.max(direction.slices(), Comparator.comparingDouble(SiteInfo.Slice::strain));
      brief.line(
          TEXT.get(
              "site.strain",
              direction.axis(),
              Numbers.fixed(direction.outcropPgaGal(), 1),
              Numbers.fixed(100 * worst.strain(), 3),
              Numbers.fixed(worst.depthM(), 1),
              Numbers.fixed(worst.modulusRatio(), 2),
              Numbers.fixed(100 * worst.damping(), 1)));
    }
  }

  private static String[] row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }
}
