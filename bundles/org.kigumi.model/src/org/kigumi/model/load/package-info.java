/** The loads that a house declares for its whole roof. */
@NonNullByDefault
package org.kigumi.model.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
