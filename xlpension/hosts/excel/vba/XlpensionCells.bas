Option Explicit
Option Private Module

' Between a cell and Python. Released templates run XpCall, XpWhy and XpSteps by name, so those never change.

Private Const MARKER As String = " xlpension: "
Private Const LONGEST_TEXT_IN_ARRAY As Long = 255

' While XpWhy works a formula out again: the element that it asks about, and the first reason met.
Private wantedRow As Long
Private wantedColumn As Long
Private firstReason As String
' While XpSteps does: the name and arguments of the last function called.
Private isRecording As Boolean
Private lastCall As Variant

Public Function XpCall(ByVal functionName As String, ByVal arguments As Variant) As Variant
    Dim result As Variant, down As Long, across As Long
    XpDropEmptyRows arguments
    If isRecording Then lastCall = AsOneRow(functionName, arguments)
    result = XpAsk(IIf(XpCallerIn1904(), "udfs_1904", "udfs"), functionName, arguments)
    If Not IsArray(result) Then
        result = ForCell(result, True)
    ElseIf IsOneRow(result) Then
        For across = LBound(result) To UBound(result)
            result(across) = ForCell(result(across), across - LBound(result) = wantedColumn)
        Next across
    Else
        For down = LBound(result, 1) To UBound(result, 1)
            For across = LBound(result, 2) To UBound(result, 2)
                result(down, across) = ForCell(result(down, across), _
                    down - LBound(result, 1) = wantedRow And across - LBound(result, 2) = wantedColumn)
            Next across
        Next down
    End If
    XpCall = result
End Function

Public Function XpPlain(Optional argument As Variant) As Variant
    If IsMissing(argument) Then
        XpPlain = Empty
    ElseIf Not IsObject(argument) Then
        XpPlain = argument
    Else
        XpPlain = XpValuesOf(argument)
    End If
End Function

Public Function XpWhy(ByVal target As Variant) As String
    Dim cell As Object, corner As Object, unused As Variant
    If Not IsObject(target) Then
        If IsError(target) Then XpWhy = Tr("Give XP_WHY the cell that shows the error.")
        Exit Function
    End If
    Set cell = target.Cells(1, 1)
    If Not IsError(cell.Value2) Then Exit Function
    Set corner = cell
    On Error Resume Next
    If cell.HasArray Then Set corner = cell.CurrentArray.Cells(1, 1)
    Set corner = cell.SpillParent.Cells(1, 1)    ' fails, harmlessly, for a cell that is not spilled
    wantedRow = cell.Row - corner.Row
    wantedColumn = cell.Column - corner.Column
    firstReason = ""
    unused = corner.Worksheet.Evaluate(corner.Formula)
    XpWhy = firstReason
    If firstReason = "" Then XpWhy = Tr("xlpension cannot tell. Recalculate (Ctrl+Alt+F9), or put the xlpension function in a cell of its own, in at most 255 characters, and ask about that cell.")
End Function

Public Function XpSteps(ByVal target As Variant, ByVal lang As Variant) As Variant
    Dim shown As Variant, unused As Variant, isOneCell As Boolean
    If IsObject(target) Then isOneCell = (target.CountLarge = 1)
    If isOneCell Then
        lastCall = Empty
        isRecording = True
        On Error Resume Next
        unused = target.Worksheet.Evaluate(target.Formula)
        On Error GoTo 0
        isRecording = False
        shown = lastCall
    Else
        shown = XpPlain(target)
    End If
    XpSteps = XpCall("XP_STEPS", Array(shown, lang))
End Function

Private Function AsOneRow(functionName As String, arguments As Variant) As Variant
    Dim row() As Variant, place As Long
    ReDim row(0 To UBound(arguments) - LBound(arguments) + 1)
    row(0) = functionName
    For place = 1 To UBound(row)
        row(place) = arguments(LBound(arguments) + place - 1)
    Next place
    AsOneRow = row
End Function

' The sentence in a failure from Python, or "" for any other value.
Public Function XpReason(answer As Variant) As String
    If VarType(answer) <> vbString Then Exit Function
    If Left$(answer, 1) = "#" And InStr(answer, " ") > 0 And InStr(answer, " ") = InStr(answer, MARKER) Then
        XpReason = Mid$(answer, InStr(answer, MARKER) + Len(MARKER))
    End If
End Function

Private Function ForCell(answer As Variant, wanted As Boolean) As Variant
    If VarType(answer) <> vbString Then
        ForCell = answer
    ElseIf XpReason(answer) = "" Then
        ForCell = Left$(answer, LONGEST_TEXT_IN_ARRAY)
    Else
        If wanted And firstReason = "" Then firstReason = XpReason(answer)
        ForCell = CVErr(ErrorNumber(Left$(answer, InStr(answer, MARKER) - 1)))
    End If
End Function

Private Function ErrorNumber(code As String) As Long
    Select Case code
        Case "#NULL!": ErrorNumber = 2000
        Case "#DIV/0!": ErrorNumber = 2007
        Case "#REF!": ErrorNumber = 2023
        Case "#NAME?": ErrorNumber = 2029
        Case "#NUM!": ErrorNumber = 2036
        Case "#N/A": ErrorNumber = 2042
        Case Else: ErrorNumber = 2015
    End Select
End Function

Private Function IsOneRow(result As Variant) As Boolean
    On Error GoTo oneDimension
    IsOneRow = UBound(result, 2) < LBound(result, 2)
    Exit Function
oneDimension:
    IsOneRow = True
End Function
