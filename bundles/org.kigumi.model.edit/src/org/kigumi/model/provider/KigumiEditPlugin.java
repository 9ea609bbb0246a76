package org.kigumi.model.provider;

import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.check.ProblemCollector;

/**
 * Answers the generated providers with the labels that the rest of Kigumi uses, so that none is
 * translated twice.
 */
enum KigumiEditPlugin implements ResourceLocator {
  INSTANCE;

  private static final Messages TEXT = Messages.of(KigumiEditPlugin.class);

  /** Such as _UI_Wall_type, _UI_Wall_curve_feature or _UI_Role_column_literal. */
  private static final Pattern KEY =
      Pattern.compile("_UI_([^_]+)_(?:type|(.+)_(?:feature|literal))");

  @Override
  public java.net.URL getBaseURL() {
    return KigumiEditPlugin.class.getResource("");
  }

  @Override
  public Object getImage(String key) {
    return URI.createPlatformPluginURI("org.kigumi.ui/icons/" + key + ".svg", false);
  }

  @Override
  public String getString(String key) {
    Matcher parts = KEY.matcher(key);
    return switch (parts.matches()
        ? KigumiPackage.eINSTANCE.getEClassifier(parts.group(1))
        : null) {
      case EClass type when parts.group(2) == null -> ProblemCollector.kindOf(type);
      case EClass type
          when type.getEStructuralFeature(parts.group(2)) instanceof EStructuralFeature feature ->
          (MetamodelLabels.titleOf(feature) + " (" + MetamodelLabels.unitOf(feature) + ")")
              .replace(" ()", "");
      case EEnum choices
          when choices.getEEnumLiteral(parts.group(2)) instanceof EEnumLiteral choice ->
          MetamodelLabels.of(choice);
      // EMF then uses words of its own.
      case null, default -> throw new MissingResourceException(key, getClass().getName(), key);
    };
  }

  @Override
  public String getString(String key, boolean translate) {
    return key.startsWith("_UI_Unknown") ? "" : getString(key);
  }

  @Override
  public String getString(String key, Object[] substitutions) {
    return TEXT.get(key, substitutions);
  }

  @Override
  public String getString(String key, Object[] substitutions, boolean translate) {
    return getString(key, substitutions);
  }
}
