package org.kigumi.model.check;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;

/** What the user calls the parts of the metamodel, in the language of the default locale. */
public final class MetamodelLabels {
  private static final Messages TEXT = Messages.of(MetamodelLabels.class);

  /** The annotation whose details "en" and "ja" name a plug-in's class, feature or choice. */
  private static final String ANNOTATION = "urn:kigumi:names";

  private MetamodelLabels() {}

  /** In the user's language, or else in English. */
  static Optional<String> given(EModelElement named) {
    return Stream.of(Locale.getDefault().getLanguage(), "en")
        .flatMap(
            language -> Stream.ofNullable(EcoreUtil.getAnnotation(named, ANNOTATION, language)))
        .findFirst();
  }

  /** As within a sentence. A plug-in's feature that is given no name goes by its own. */
  public static String of(EStructuralFeature feature) {
    return given(feature)
        .orElseGet(
            () ->
                TEXT.getOr(
                    "feature." + feature.getEContainingClass().getName() + "." + feature.getName(),
                    TEXT.getOr("feature." + feature.getName(), feature.getName())));
  }

  /** As a label. A Greek letter stays as it is. */
  public static String titleOf(EStructuralFeature feature) {
    String name = of(feature);
    return name.isEmpty() || name.charAt(0) > 'z'
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  public static String of(EEnumLiteral choice) {
    return given(choice)
        .orElseGet(
            () ->
                TEXT.getOr(
                    "choice." + choice.getEEnum().getName() + "." + choice.getLiteral(),
                    choice.getLiteral()));
  }

  public static String of(Role role) {
    return of(Literals.ROLE.getEEnumLiteral(role.getValue()));
  }

  /** A member by its role, and anything else by its class. */
  public static String kindOf(EObject object) {
    return object instanceof Member member
        ? of(member.getRole())
        : ProblemCollector.kindOf(object.eClass());
  }

  /** Empty for a pure number. */
  public static String unitOf(EStructuralFeature feature) {
    return TEXT.getOr(
        "unit." + feature.getEContainingClass().getName() + "." + feature.getName(),
        TEXT.getOr("unit." + feature.getEType().getName(), ""));
  }
}
