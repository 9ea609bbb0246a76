package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.EditContext;
import org.kigumi.io.Messages;
import org.kigumi.model.Joint;

/** Whether a joint has one of its springs at all. */
record SpringField(Joint joint, EReference spring) implements FormField {
  private static final Messages TEXT = Messages.of(SpringField.class);

  @Override
  public String label() {
    return TEXT.get("spring");
  }

  @Override
  public Kind kind() {
    return Kind.CHOICE;
  }

  @Override
  public List<Choice> choices() {
    return List.of(new Choice("false", TEXT.get("no")), new Choice("true", TEXT.get("yes")));
  }

  @Override
  public Optional<String> text() {
    return Optional.of(String.valueOf(joint.eIsSet(spring)));
  }

  @Override
  public void set(String text, EditContext context) {
    if (!Boolean.parseBoolean(text)) {
      joint.eUnset(spring);
    } else if (!joint.eIsSet(spring)) {
      joint.eSet(spring, EcoreUtil.create(spring.getEReferenceType()));
    }
  }
}
