package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;

/** An IFC file never passes for the whole house when it lacks some of a plug-in's data. */
class IfcTest {
  private static final String STRUT = "strut,S1,910,0,0,2730,0,2730,2.5,old";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"example:firm, example:gone, needs the plug-in", "remark, colour, later version"})
  void fileOfAMissingOrLaterPluginIsRefused(String now, String then, String cause)
      throws Exception {
    Path file = folder.resolve("a.ifc");
    assertEquals(List.of(), IfcWriter.write(Huts.with(STRUT), Optional.empty(), file));
    Files.writeString(file, Files.readString(file).replace(now, then));
    String message = refusalOf(file);
    assertTrue(message.contains(Huts.PLUGIN) && message.contains(cause), message);
  }

  @Test
  void fileThatLeftAnElementOutIsRefused() throws Exception {
    Path file = folder.resolve("a.ifc");
    assertEquals(1, IfcWriter.write(Huts.with("sleeve,V1,M1"), Optional.empty(), file).size());
    assertTrue(refusalOf(file).contains("V1"));
  }

  @Test
  void houseThatLacksItsPluginIsNotWritten() throws Exception {
    House house =
        Huts.parse(HouseFile.print(Huts.with(STRUT)).replace("example:firm", "example:gone"));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> IfcWriter.write(house, Optional.empty(), folder.resolve("a.ifc")))
            .getMessage()
            .contains(Huts.PLUGIN));
  }

  private static String refusalOf(Path file) {
    return assertThrows(InputException.class, () -> CadFiles.read(file, BeamHeight.AUTO))
        .getMessage();
  }
}
