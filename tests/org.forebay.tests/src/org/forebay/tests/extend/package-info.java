/** Methods and assets that others add, through the exported API alone. */
@NonNullByDefault
package org.forebay.tests.extend;

import org.eclipse.jdt.annotation.NonNullByDefault;
