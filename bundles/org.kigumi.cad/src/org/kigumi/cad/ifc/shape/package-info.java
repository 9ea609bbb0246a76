/**
 * IFC's geometry as plane faces, and the timbers, walls and floors that those faces show.
 * Attributes go by their place in ISO 16739.
 */
@NonNullByDefault
package org.kigumi.cad.ifc.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
