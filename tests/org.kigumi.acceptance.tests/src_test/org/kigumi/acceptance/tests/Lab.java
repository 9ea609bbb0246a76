package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.lab.CatalogueAccess;
import org.kigumi.lab.LabBench;
import org.kigumi.lab.LabParameter;
import org.kigumi.lab.LabResult;
import org.kigumi.lab.LabSettings;
import org.kigumi.model.catalogue.UserCatalogue;

/** The laboratory with a catalogue of its own. */
public record Lab(CatalogueAccess catalogues) {
  public static Lab in(Path folder) {
    return new Lab(new CatalogueAccess(new UserCatalogue(folder.resolve("catalogue.xml"))));
  }

  /** One whose catalogue is empty, and is never written. */
  public static Lab bare() {
    return in(Checkout.data("absent"));
  }

  /**
   * @param options as "name=value", parted by |
   */
  public LabResult run(String id, String options) throws InputException {
    LabBench bench =
        LabBench.all().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    Map<String, String> typed =
        Arrays.stream(options.split("\\|"))
            .filter(option -> !option.isEmpty())
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    assertTrue(
        bench.parameters().stream().map(LabParameter::name).toList().containsAll(typed.keySet()),
        options);
    return bench.run(new LabSettings(typed, parameter -> "--" + parameter.name(), catalogues));
  }

  /** By a path such as "japanese.0.ds". */
  public static double number(LabResult outcome, String path) {
    JsonElement at = outcome.json();
    for (String step : path.split("\\.")) {
      at =
          at.isJsonArray()
              ? at.getAsJsonArray().get(Integer.parseInt(step))
              : at.getAsJsonObject().get(step);
    }
    return at.getAsDouble();
  }
}
