/** The wizard that brings a house in from CAD. */
@NonNullByDefault
package org.kigumi.cad.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
