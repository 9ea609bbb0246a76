package org.kigumi.ui.motion;

import java.util.Arrays;
import java.util.List;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** The fields that choose a spectrum of the building law. */
public final class CodeFields {
  private static final Messages TEXT = Messages.of(CodeFields.class);

  private final Pick level =
      new Pick(
          TEXT.get("code.level"),
          Arrays.stream(CodeSpectrum.Level.values())
              .map(each -> new Field.Choice(each.id(), each.title()))
              .toList(),
          CodeSpectrum.USUAL.level().id());
  private final Pick soil =
      new Pick(
          TEXT.get("code.soil"),
          CodeSpectrum.soils().stream()
              .map(
                  id ->
                      new Field.Choice(
                          id, CodeSpectrum.titleOfSoil(CodeSpectrum.soils().indexOf(id))))
              .toList(),
          CodeSpectrum.soils().get(CodeSpectrum.USUAL.soilType()));
  private final Words zone = new Words(TEXT.get("code.zone"), "", "1");

  public List<Field> fields() {
    return List.of(level, soil, zone);
  }

  public CodeSpectrum spectrum() throws InputException {
    return CodeSpectrum.named(level.key(), soil.key(), zone.number());
  }
}
