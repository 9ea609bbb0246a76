/** Finds what is wrong with a house, and words it so that the user can put it right. */
@NonNullByDefault
package org.kigumi.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
