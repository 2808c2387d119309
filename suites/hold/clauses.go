package hold

import "github.com/tetratester/tetratester/internal/catalog"

var clauses = []catalog.Clause{
	{Number: "5.2", Subject: "Coding"},
	{Number: "5.4.1.1.1", Subject: "Invocation and operation at the served terminal"},
	{Number: "5.4.2.2.1", Subject: "Refusing an invocation"},
	{Number: "5.7.1", Subject: "Invocation timer"},
}
