package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.CadFormat;
import org.kigumi.model.check.ProblemCollector;

/** Files that would make a careless reader open other files, or never finish. */
class HostileFilesTest {
  private static final String HOUSE =
      "<k:House xmlns:k=\"urn:kigumi:house\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" format=\"1\">%s</k:House>";
  private static final String BEAM =
      "#20=IFCBEAM('g',$,$,$,$,%s,#21,$,$);#21=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));#22=IFCSHAPEREPRESENTATION($,'Body','',(#100));#23=IFCCARTESIANPOINT((0.,0.,0.));#24=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#23,$,$);\n";

  @TempDir Path folder;

  private void assertRefused(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), text);
    String message =
        assertThrows(
                InputException.class,
                () -> {
                  if (CadFormat.of(file).isPresent()) {
                    CadFiles.read(file, BeamHeight.AUTO);
                  } else {
                    Runs.house(file);
                  }
                })
            .getMessage();
    assertTrue(
        message.startsWith(file.toString())
            && message.contains(cause)
            && !message.contains("SECRET"),
        message);
  }

  private static String chain(int length, IntFunction<String> link) {
    return IntStream.range(0, length).mapToObj(link).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {HOUSE, "<CADIF>%s</CADIF>"})
  void xmlHasNoEntitiesAndIsNotDeep(String root) throws IOException {
    String type = root.equals(HOUSE) ? "k:House" : "CADIF";
    Path secret = Files.writeString(folder.resolve("secret"), "SECRET");
    assertRefused(
        "<!DOCTYPE "
            + type
            + " [<!ENTITY e SYSTEM \""
            + secret.toUri()
            + "\">]>"
            + root.formatted("&e;"),
        "DOCTYPE");
    assertRefused(
        "<?xml version=\"1.0\"?><!DOCTYPE "
            + type
            + " [<!ENTITY e0 \"x\">"
            + chain(12, i -> "<!ENTITY e" + (i + 1) + " \"" + ("&e" + i + ";").repeat(10) + "\">")
            + "]>"
            + root.formatted("&e12;"),
        "DOCTYPE");
    assertRefused(
        root.formatted("<a>".repeat(100_000) + "</a>".repeat(100_000)), "nested more than 32");
  }

  @Test
  void houseThatRefersToItselfOrToAnotherFileIsRefused() throws Exception {
    assertRefused(
        HOUSE.formatted(
            "<element xsi:type=\"k:Splice\" id=\"S\"><member href=\"file#//@element.0\"/></element>"),
        "member");
    Path file =
        Files.writeString(
            folder.resolve("loop"),
            HOUSE.formatted(
                "<element xsi:type=\"k:Splice\" id=\"S\" member=\"S\" joint=\"strap-bolt\"><at/></element>"));
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(Runs.house(file), ElementTypes.installed(), problems);
    assertTrue(
        problems.list().stream()
            .anyMatch(
                problem -> problem.isError() && problem.message().contains("no member \"S\"")),
        problems.list().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#30=IFCLOCALPLACEMENT(#31,$);#31=IFCLOCALPLACEMENT(#30,$);",
        "#100=IFCMAPPEDITEM(#101,#24);#101=IFCREPRESENTATIONMAP($,#22);",
        "#100=IFCBOOLEANRESULT(.UNION.,#100,#100);",
        "#100=IFCEXTRUDEDAREASOLID(#101,$,$,1.);#101=IFCDERIVEDPROFILEDEF(.AREA.,$,#101,#24);",
        "#100=IFCEXTRUDEDAREASOLID(#101,$,$,1.);#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102);#102=IFCCOMPOSITECURVE((#103));#103=IFCCOMPOSITECURVESEGMENT($,.T.,#102);",
        "#100=IFCBLOCK($,1.,1.,9.);#101=IFCRELASSOCIATESMATERIAL('r',$,$,$,(#20),#102);#102=IFCMATERIALLIST((#102));"
      })
  void cycleInIfcIsRefused(String entities) throws IOException {
    assertRefused(
        IfcText.file(BEAM.formatted(entities.startsWith("#30") ? "#30" : "$") + entities),
        "refers back to itself");
  }

  @Test
  void depthAndExpansionInIfcAreRefused() throws IOException {
    assertRefused(
        IfcText.file("#20=IFCX(" + "(".repeat(100_000) + ")".repeat(100_000) + ");"),
        "nested more than 32");
    assertRefused(
        IfcText.file(
            BEAM.formatted("#1000")
                + chain(
                    50_000, i -> "#%d=IFCLOCALPLACEMENT(#%d,$);".formatted(1000 + i, 1001 + i))),
        "nested references");
    String points =
        "#102=IFCCARTESIANPOINTLIST2D(("
            + "(0.,0.),".repeat(100_000)
            + "(1.,1.)));#103=IFCINDEXEDPOLYCURVE(#102,(IFCLINEINDEX((1,2))),$);#104=IFCDIRECTION((0.,0.,1.));";
    assertRefused(
        IfcText.file(
            BEAM.formatted("$").replace("(#100)", "(" + "#100,".repeat(20_000) + "#100)")
                + points
                + "#100=IFCEXTRUDEDAREASOLID(#101,$,#104,1.);#101=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#103);"),
        "Export the structure alone");
    String doubling =
        chain(60, i -> "#%d=IFCBOOLEANRESULT(.UNION.,#%d,#%2$d);".formatted(100 + i, 101 + i));
    assertRefused(
        IfcText.file(BEAM.formatted("$") + doubling + "#160=IFCBLOCK($,1.,1.,9.);"),
        "expand to more than");
  }

  @Test
  void ifcThatIsCutOffOrOfNoKnownKindIsRefused() throws IOException {
    String whole = IfcText.file("");
    assertRefused(whole.substring(0, whole.indexOf("END-ISO")), "may be missing");
    assertRefused(whole.replace("IFC4", "AUTOMOTIVE_DESIGN"), "only IFC2X3 and IFC4");
    assertRefused(whole.replace("((#3))", "(())"), "no unit of length");
    assertRefused("<?xml version=\"1.0\"?>\n<ifcXML/>", "ifcXML is not read");
  }
}
