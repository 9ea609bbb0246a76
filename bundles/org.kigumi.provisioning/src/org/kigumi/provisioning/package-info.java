/** Lists, installs and removes the plug-ins of the product, through p2. */
@NonNullByDefault
package org.kigumi.provisioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
