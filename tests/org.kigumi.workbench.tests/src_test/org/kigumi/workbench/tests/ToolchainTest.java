package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.edit.HouseEdit;
import org.kigumi.exchange.house.Houses;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;
import org.kigumi.model.resource.HouseResourceFactory;

/** The editor as a firm's own plug-in meets it. */
@ExtendWith(User.class)
class ToolchainTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kigumi.examples"));

  @TempDir Path folder;

  private static House hut() throws Exception {
    User.begin(Houses.open(EXAMPLES.resolve("hut.csv")));
    return User.see(() -> User.open().house());
  }

  private static Wall wallOf(House house) {
    return (Wall)
        house.getElements().stream()
            .filter(element -> element.getId().equals("W1"))
            .findFirst()
            .orElseThrow();
  }

  private static void onScreen(Executable work) {
    User.see(
        () -> {
          assertDoesNotThrow(work);
          return true;
        });
  }

  @Test
  void commandOnTheSelectionLandsOnTheEditorsOwnUndoStack() throws Throwable {
    House house = hut();
    String before = User.saved();
    onScreen(() -> User.open().revealId("W1"));
    Wall wall =
        (Wall)
            User.see(
                () ->
                    ((IStructuredSelection)
                            User.page().getWorkbenchWindow().getSelectionService().getSelection())
                        .getFirstElement());
    assertSame(wallOf(house), wall);
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(wall);
    User.edit(
        () ->
            onScreen(
                () ->
                    domain
                        .getCommandStack()
                        .execute(
                            SetCommand.create(
                                domain,
                                wall,
                                KigumiPackage.Literals.ELEMENT__STRENGTH_FACTOR,
                                0.5))));
    assertTrue(
        User.saved().contains("strengthFactor=\"0.5\"")
            && User.see(() -> User.page().getActiveEditor().isDirty()));
    onScreen(() -> User.desk().board().focus());
    User.edit(() -> User.press("ctrl+z"));
    assertEquals(before, User.saved());
    User.edit(
        () -> onScreen(() -> domain.getCommandStack().execute(RemoveCommand.create(domain, wall))));
    assertTrue(
        User.see(
            () ->
                User.desk().board().drawnOf(wall).isEmpty()
                    && User.page().getSelection().isEmpty()));
    User.edit(() -> onScreen(() -> domain.getCommandStack().undo()));
    onScreen(
        () ->
            domain
                .getCommandStack()
                .execute(RemoveCommand.create(domain, List.copyOf(house.getLevels()))));
    assertEquals(before, User.saved());
  }

  @Test
  void providersNameEveryFeatureAndHaveIconsThatExist() throws Exception {
    User.begin(Houses.open(EXAMPLES.resolveSibling("tests/data/formats/1/everything.kigumi")));
    onScreen(
        () -> {
          House house = User.open().house();
          AdapterFactoryEditingDomain domain =
              (AdapterFactoryEditingDomain) AdapterFactoryEditingDomain.getEditingDomainFor(house);
          AdapterFactoryItemDelegator items =
              new AdapterFactoryItemDelegator(domain.getAdapterFactory());
          Set<String> shown = new HashSet<>();
          for (var all = house.eResource().getAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            java.net.URI.create(items.getImage(object).toString()).toURL().openStream().close();
            shown.add(items.getText(object));
            items
                .getPropertyDescriptors(object)
                .forEach(
                    property ->
                        shown.add(
                            property.getDisplayName(object)
                                + "="
                                + property
                                    .getLabelProvider(object)
                                    .getText(
                                        items.getEditableValue(
                                            property.getPropertyValue(object)))));
            domain
                .getNewChildDescriptors(object, null)
                .forEach(
                    child ->
                        shown.add(
                            ((org.eclipse.emf.edit.command.CommandActionDelegate)
                                    org.eclipse.emf.edit.command.CreateChildCommand.create(
                                        domain, object, child, List.of(object)))
                                .getText()));
          }
          assertEquals(List.of(), shown.stream().filter(text -> text.contains("_UI_")).toList());
          assertTrue(shown.contains("Width (mm)=30"), shown.toString());
        });
  }

  @Test
  void hostsOwnOutlineAndPropertiesShowTheHouse() throws Exception {
    hut();
    onScreen(() -> User.open().revealId("W1"));
    for (String id : List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET)) {
      onScreen(
          () -> {
            User.page().showView(id);
            User.page().activate(User.page().getActiveEditor());
          });
      User.await(
          id,
          () ->
              User.controls(((PageBookView) User.page().findView(id)).getCurrentPage().getControl())
                  .anyMatch(
                      control ->
                          control instanceof Tree tree
                              ? tree.getItemCount() > 0
                              : User.textOf(control).equals("Wall W1")));
      onScreen(() -> User.page().hideView(User.page().findView(id)));
    }
  }

  @Test
  void resourceSetAndValidatorNeedNoRegistering() {
    House house =
        (House)
            new ResourceSetImpl()
                .getResource(
                    URI.createFileURI(EXAMPLES.resolve("two-storey.kigumi").toString()), true)
                .getContents()
                .getFirst();
    ((Member) house.getElements().getFirst()).setWidth(-1);
    assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(house).getSeverity());
    assertEquals(
        HouseResourceFactory.CONTENT_TYPE,
        Platform.getContentTypeManager().findContentTypeFor("house.kigumi").getId());
  }

  @Test
  void comparisonAndScriptComeFromTheMenus() throws Throwable {
    House house = hut();
    User.edit(
        () ->
            onScreen(
                () ->
                    User.open()
                        .apply(
                            new HouseEdit(
                                "",
                                context -> {
                                  house.getElements().remove(wallOf(house));
                                  ((Member) house.getElements().getFirst()).setWidth(0.15);
                                }))));
    User.command("org.kigumi.editor.compareWith");
    User.chooseFile("Compare with", EXAMPLES.resolve("hut.csv"));
    User.await(
        "the list",
        () ->
            User.find(
                    control ->
                        control instanceof Text text && text.getText().contains("Removed: Wall W1"))
                .isPresent());
    User.click("OK");
    User.command("org.kigumi.editor.endComparison");
    User.await("its end", () -> User.open().compared().isEmpty());
    User.command("org.kigumi.editor.exportOpenSees");
    User.chooseFile("Export for OpenSees", folder.resolve("hut.tcl"));
    User.awaitText("HystereticSM");
    User.click("OK");
    assertTrue(Files.readString(folder.resolve("hut.tcl")).contains("\nshake "));
  }
}
