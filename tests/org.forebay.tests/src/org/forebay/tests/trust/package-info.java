/** No wrong cost is called optimal, and no doubtful input passes in silence. */
@NonNullByDefault
package org.forebay.tests.trust;

import org.eclipse.jdt.annotation.NonNullByDefault;
