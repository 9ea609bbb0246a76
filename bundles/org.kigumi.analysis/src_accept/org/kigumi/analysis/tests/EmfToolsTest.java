package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.resource.HouseResourceFactory;

/** A house as a firm's EMF tools meet it. */
class EmfToolsTest {
  @TempDir Path folder;

  private static ResourceSet resources() {
    HouseResourceFactory.register();
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xmi", new XMIResourceFactoryImpl());
    return set;
  }

  private URI uri(String name) {
    return URI.createFileURI(folder.resolve(name).toString());
  }

  private House copyOf(Path file, ResourceSet set) throws IOException {
    Files.copy(file, folder.resolve("house.kigumi"));
    return (House) set.getResource(uri("house.kigumi"), true).getContents().getFirst();
  }

  @Test
  void resourceSetSavesWhatKigumiWouldAndXmiOpensAsTheSameHouse() throws Exception {
    Path everything = Checkout.data("formats/1/everything.kigumi");
    String expected = HouseFile.print(Runs.house(everything));
    ResourceSet set = resources();
    House house = copyOf(everything, set);
    house.eResource().save(null);
    assertEquals(expected, Files.readString(folder.resolve("house.kigumi")));
    Resource xmi = set.createResource(uri("house.xmi"));
    xmi.getContents().add(house);
    house.setFormat(0);
    xmi.save(null);
    assertEquals(expected, HouseFile.print(Runs.house(folder.resolve("house.xmi"))));
  }

  @Test
  void referenceFromAnotherModelOutlastsReordering() throws Exception {
    ResourceSet set = resources();
    House house = copyOf(Checkout.example("two-storey.kigumi"), set);
    Element wall = house.getElements().getLast();
    wall.setId("南 #1/a?");
    EAnnotation note = EcoreFactory.eINSTANCE.createEAnnotation();
    note.getReferences().addAll(List.of(wall, house.getLevels().getLast()));
    set.createResource(uri("notes.xmi")).getContents().add(note);
    note.eResource().save(null);
    house.getElements().move(0, wall);
    house.eResource().save(null);
    EAnnotation again =
        (EAnnotation) resources().getResource(uri("notes.xmi"), true).getContents().getFirst();
    assertEquals(
        List.of("南 #1/a?", "RF"),
        again.getReferences().stream().map(item -> ((Item) item).getId()).toList());
  }

  @Test
  void faultsLoseNothing() throws Exception {
    House house = copyOf(Checkout.example("two-storey.kigumi"), resources());
    String saved = Files.readString(folder.resolve("house.kigumi"));
    house.setDampingRatio(Double.NaN);
    assertThrows(IOException.class, () -> house.eResource().save(null));
    assertEquals(saved, Files.readString(folder.resolve("house.kigumi")));
    Files.writeString(folder.resolve("typo.kigumi"), saved.replaceFirst(" width=", " widht="));
    Resource typo = resources().createResource(uri("typo.kigumi"));
    assertThrows(IOException.class, () -> typo.load(null));
    assertEquals(
        saved.substring(0, saved.indexOf(" width=")).lines().count(),
        typo.getErrors().getFirst().getLine());
    assertEquals(List.of(), typo.getContents());
  }

  @Test
  void diagnosticianGivesKigumisProblemsAtTheirItems() throws Exception {
    House house = copyOf(Checkout.example("two-storey.kigumi"), resources());
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(house).getChildren());
    Member member = (Member) house.getElements().getFirst();
    member.setWidth(-1);
    for (EObject asked : List.of(house, member)) {
      Diagnostic first = Diagnostician.INSTANCE.validate(asked).getChildren().getFirst();
      assertEquals(Diagnostic.ERROR, first.getSeverity());
      assertSame(member, first.getData().getFirst());
      assertTrue(first.getMessage().contains("width"), first.getMessage());
    }
  }
}
