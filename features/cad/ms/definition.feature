@needs:ms.cad.roles=authorized_user|ms.cad.dispatcher_defines
Feature: The definition request
  prETS 300 392-12-6, 6.5.4 and 6.1.8; readings D8 and D28

  Scenario Outline: DEFINE holds <what>
    When the user asks for CAD DEFINE:
      | users | Bob     |
      | <row> | <value> |
    Then the SwMI gets just that in U-FACILITY

    Examples:
      | case         | needs                 | what                          | row          | value                                                    |
      | CAD-MS-08.1  |                       | outgoing speech               | outgoing     | speech                                                   |
      | CAD-MS-08.2  |                       | outgoing data                 | outgoing     | data                                                     |
      | CAD-MS-08.3  |                       | incoming speech               | incoming     | speech                                                   |
      | CAD-MS-08.4  |                       | incoming speech and data      | incoming     | speech and data                                          |
      | CAD-MS-08.5  |                       | that it is not activated      | activation   | deactivate                                               |
      | CAD-MS-08.6  | ms.cad.define_choices | immediate set-up              | interception | immediate                                                |
      | CAD-MS-08.7  | ms.cad.define_choices | dispatcher requested set-up   | interception | dispatcher requested                                     |
      | CAD-MS-08.8  |                       | dispatchers alone             | dispatchers  | Dave, Erin of North                                      |
      | CAD-MS-08.9  |                       | sources alone                 | sources      | Carol of South, Erin                                     |
      | CAD-MS-08.10 |                       | destinations alone            | destinations | the group, Carol of North                                |
      | CAD-MS-08.11 |                       | areas alone                   | areas        | 1, 14                                                    |
      | CAD-MS-08.12 |                       | barred numbers and prefixes   | destinations | number barred 012345678901234567890123, prefix barred +4 |
      | CAD-MS-08.13 |                       | allowed numbers and prefixes  | destinations | number allowed 7, prefix allowed *21#                    |
      | CAD-MS-08.14 |                       | restrictions without a number | destinations | all calls, international barred, emergency only          |
      | CAD-MS-08.15 | ms.cad.ranges         | a range of sources            | sources      | 1 to 16777214                                            |
      | CAD-MS-08.16 | ms.cad.ranges         | a range of areas              | areas        | 2 to 9                                                   |
      | CAD-MS-08.17 | ms.cad.define_choices | the change "no modification"  | change       | no modification                                          |
      | CAD-MS-08.18 | ms.cad.define_choices | the change "delete all"       | change       | delete all                                               |
      | CAD-MS-08.23 | ms.cad.define_choices | the change "delete"           | change       | delete                                                   |
      | CAD-MS-08.24 | ms.cad.define_choices | the change "add to all"       | change       | add to all                                               |

  Scenario Outline: DEFINE holds every list together, for <whom>
    When the user asks for CAD DEFINE:
      | users        | <users>                  |
      | incoming     | data                     |
      | outgoing     | speech                   |
      | dispatchers  | Dave                     |
      | sources      | Erin of North            |
      | destinations | Frank, prefix barred 090 |
      | areas        | 6                        |
    Then the SwMI gets just that in U-FACILITY

    Examples:
      | case         | needs         | whom                      | users        |
      | CAD-MS-08.19 |               | one user                  | Bob          |
      | CAD-MS-08.20 |               | a user of another network | Bob of North |
      | CAD-MS-08.21 | ms.cad.lists  | a list                    | Bob, Heidi   |
      | CAD-MS-08.22 | ms.cad.ranges | a range                   | 5001 to 5020 |
