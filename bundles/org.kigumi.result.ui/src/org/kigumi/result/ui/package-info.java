/** The tabs and the view that show a house in 3D, and a result as it happens. */
@NonNullByDefault
package org.kigumi.result.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
