package org.kigumi.model.check;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.Specification;

/** What only a program can get wrong in a house, since no file can hold it. */
public final class ProgramCheck {
  private static final Messages TEXT = Messages.of(ProgramCheck.class);

  private ProgramCheck() {}

  public static void require(EObject root) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    run(root, problems);
    problems.throwIfErrors(Path.of(""));
  }

  public static void run(EObject object, ProblemCollector problems) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eIsSet(attribute)
          && object.eGet(attribute) instanceof Double value
          && !Double.isFinite(value)) {
        problems.error(object, TEXT.get("program.number", attribute.getName(), value.toString()));
      }
    }
    for (EObject target : object.eCrossReferences()) {
      // One with nothing but an id stands for an unknown id of a file, which has its own message.
      if (target instanceof Specification entry
          && entry.eContainer() == null
          && entry.eClass().getEAllStructuralFeatures().stream().filter(entry::eIsSet).count()
              > 1) {
        problems.error(object, TEXT.get("program.detached", ProblemCollector.label(entry)));
      }
    }
    object.eContents().forEach(part -> run(part, problems));
  }

  public static String unknown(Class<? extends Specification> type, String id) {
    return TEXT.get("program.unknown", type.getSimpleName(), id);
  }
}
