package org.kigumi.ui.motion;

import java.util.Arrays;
import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.motion.generate.CodeSpectrum;

/** The fields that choose a spectrum of the building law. */
public final class CodeFields {
  private static final Messages TEXT = Messages.of(CodeFields.class);

  private final ChoiceField level =
      new ChoiceField(
          TEXT.get("code.level"),
          Arrays.stream(CodeSpectrum.Level.values())
              .map(each -> new FormField.Choice(each.id(), each.title()))
              .toList(),
          CodeSpectrum.USUAL.level().id());
  private final ChoiceField soil =
      new ChoiceField(
          TEXT.get("code.soil"),
          CodeSpectrum.soils().stream()
              .map(
                  id ->
                      new FormField.Choice(
                          id, CodeSpectrum.titleOfSoil(CodeSpectrum.soils().indexOf(id))))
              .toList(),
          CodeSpectrum.soils().get(CodeSpectrum.USUAL.soilType()));
  private final TextField zone = new TextField(TEXT.get("code.zone"), "", "1");

  public List<FormField> fields() {
    return List.of(level, soil, zone);
  }

  public CodeSpectrum spectrum() throws InputException {
    return CodeSpectrum.named(level.key(), soil.key(), zone.number());
  }
}
