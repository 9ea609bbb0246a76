/** The editor of timbers, joints, curves and finishes. */
@NonNullByDefault
package org.kigumi.edit.ui.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
