/** Cases, commands and independent models that the tests share. */
@NonNullByDefault
package org.forebay.tests.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
