/** The wizard that brings a house in from CAD, and the command that writes one as IFC. */
@NonNullByDefault
package org.kigumi.cad.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
