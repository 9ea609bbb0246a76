/** What differs between two versions of a house. */
@NonNullByDefault
package org.kigumi.model.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
