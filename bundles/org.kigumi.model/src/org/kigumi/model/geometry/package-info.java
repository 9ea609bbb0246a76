/** Where things are in a house, in metres. */
@NonNullByDefault
package org.kigumi.model.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
