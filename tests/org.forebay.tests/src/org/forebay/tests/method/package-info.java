/** Tests of the search and the methods against values that were found without them. */
@NonNullByDefault
package org.forebay.tests.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
